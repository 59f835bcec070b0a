// The models behind the open documents. Edits only mark them stale; they are compiled when a
// request needs them or the editor falls silent. Files that belong to no such model are never read.
#pragma once

#include "workspace/DocumentView.h"
#include "workspace/Publisher.h"

#include <set>

namespace lineup::lsp {

class Workspace {
public:
  /// By root.
  using Models = std::map<std::string, LiveModel>;

  explicit Workspace(Services& services) : services_(services), publisher_(services) {}

  /// A project at the top of a folder is checked without waiting for one of its files to be opened.
  void addFolder(const std::string& uri);
  void removeFolder(const std::string& uri);

  void open(const DidOpenParams& params);
  void change(const DidChangeParams& params);
  void close(const std::string& uri);
  void saved();
  void changedOnDisk(const std::vector<std::string>& uris);
  void settingsChanged();

  /// Drops all models, which cancels their work.
  void clear();

  /// Brings the models up to date, and sends the findings that the editor does not have.
  void publishFindings();

  /// The document in its up-to-date model. Throws RequestError if it has none.
  DocumentView view(const std::string& uri);

  /// The same for completion, but if the only news is typing at the cursor, the model is left as
  /// it was. Then only its names may be used: its ranges are out of date.
  DocumentView viewWhileTyping(const PositionParams& params);

  /// Up to date. Some may not be compiled.
  const Models& models();

  Services& services() const { return services_; }

private:
  void invalidate(const std::string& path);
  void invalidateAll();
  void scheduleUpdate();
  void update();
  LiveModel& refreshed(const std::string& root);
  LiveModel& chooseModel(const std::string& path);
  LiveModel* findModel(const std::string& path);
  std::optional<std::string> projectAbove(const std::string& path);
  void dropUnusedModels();

  Services& services_;
  Publisher publisher_;
  Models models_;
  std::set<std::string> folders_;
  /// The model of each open document, by the document's identity.
  Publisher::Owners owners_;
  /// The nearest `lineup.json`, by folder.
  std::map<std::string, std::optional<std::string>> projects_;

  bool outOfDate_ = false;
  bool layoutChanged_ = false; ///< Files may have come or gone.
  bool updateScheduled_ = false;
  /// Set while edits to this one document are all that has happened since the last update.
  std::optional<std::string> onlyEdited_;
};

} // namespace lineup::lsp
