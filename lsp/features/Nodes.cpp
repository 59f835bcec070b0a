// Lists the parts of each kind of statement.
#include "features/Nodes.h"

namespace lineup::lsp {
namespace {

using Kind = Node::Kind;

class Walker {
public:
  explicit Walker(const NodeVisitor& visit) : visit_(visit) {}

  void walk(const syntax::Tree& tree) {
    all(tree.languages, tree.organizations, tree.imports, tree.categories, tree.conditions,
        tree.classes, tree.products, tree.parts, tree.components, tree.instances);
    all(tree.skippedNames);
  }

private:
  template <typename... Parts>
  void all(const Parts&... parts) {
    (walk(parts), ...);
  }

  template <typename... Parts>
  void node(Node outer, const Parts&... parts) {
    outer.depth = depth_;
    if (outer.span.empty() || !visit_(outer)) return;
    ++depth_;
    all(parts...);
    --depth_;
  }

  template <typename... Parts>
  void statement(const syntax::Statement& it, const Parts&... parts) {
    node({Kind::Statement, it.span}, parts...);
  }

  static Node naming(const syntax::Statement& it, SymbolKind kind, const syntax::Name& name,
                     syntax::Span body = {}) {
    return {Kind::Statement, it.span, 0, body, kind, name ? &name : nullptr};
  }

  template <typename... Parts>
  void declaration(const syntax::Declaration& it, SymbolKind kind, bool isExtension,
                   const Parts&... parts) {
    Node outer = naming(it, kind, it.name, it.body);
    if (it.title) outer.title = it.title->value;
    outer.isExtension = isExtension;
    node(outer, it.name, it.title, it.attributes, parts...);
  }

  template <typename T>
  void walk(const std::vector<T>& parts) {
    for (const T& part : parts) walk(part);
  }
  template <typename T>
  void walk(const std::optional<T>& part) {
    if (part) walk(*part);
  }

  void walk(const Node& leaf) { node(leaf); }
  void walk(const syntax::Name& it) { node({Kind::Name, it.span}); }
  void walk(const syntax::String& it) { node({Kind::String, it.span}); }
  void walk(const syntax::Translation& it) {
    all(Node{Kind::AttributeKey, it.language.span}, it.string);
  }
  void walk(const syntax::Text& it) { node({Kind::Group, it.span}, it.translations); }
  void walk(const syntax::Ref& it) {
    if (it.category && it.name) return node({Kind::Group, it.span()}, it.category, it.name);
    all(it.category, it.name);
  }
  void walk(const syntax::Expr& it) { node({Kind::Group, it.span}, it.ref, it.operands); }
  void walk(const syntax::Quantity& it) {
    all(Node{Kind::Number, it.span}, Node{Kind::Unit, it.unit.span});
  }
  void walk(const syntax::FinishItem& it) { all(it.name, it.text); }

  void walk(const syntax::TableRows& rows) {
    for (size_t index = 0; index < rows.size(); ++index)
      node({Kind::Group, rows[index].span}, rows[index]);
  }
  void walk(const syntax::Row& row) {
    for (const syntax::CellValue& value : row.values)
      if (value.isName()) node({Kind::Name, value.span});
  }

  void walk(const syntax::Language& it) { statement(it, it.code); }
  void walk(const syntax::Organization& it) { statement(it, it.name); }
  void walk(const syntax::Import& it) { statement(it, it.path, it.library); }
  void walk(const syntax::Requirement& it) { statement(it, it.categories); }
  void walk(const syntax::Association& it) { statement(it, it.customType, it.targets); }
  void walk(const syntax::RefList& it) { statement(it, it.refs); }
  void walk(const syntax::Inclusion& it) { statement(it, it.package, it.members); }
  void walk(const syntax::MadeFrom& it) { statement(it, it.part); }
  void walk(const syntax::Finish& it) { statement(it, it.items); }
  void walk(const syntax::Containment& it) { statement(it, it.instance, it.path); }
  void walk(const syntax::Attribute& it) {
    statement(it, Node{Kind::AttributeKey, it.key.span}, it.value);
  }

  void walk(const syntax::Condition& it) {
    node(naming(it, SymbolKind::Condition, it.name), it.name, it.expr);
  }
  void walk(const syntax::Rule& it) {
    node(naming(it, SymbolKind::Rule, it.label), it.label, it.expr, it.because);
  }
  void walk(const syntax::Table& it) {
    node(naming(it, SymbolKind::Table, it.label, it.body), it.label, it.columns, it.because,
         it.rows);
  }
  void walk(const syntax::Use& it) {
    node(naming(it, SymbolKind::Use, it.alias ? it.alias : it.part), it.part, it.quantity, it.alias,
         it.when);
  }

  void walk(const syntax::Spec& it) { declaration(it, SymbolKind::Specification, false); }
  void walk(const syntax::Category& it) {
    declaration(it, SymbolKind::Category, it.extension, it.parent, it.specs);
  }
  void walk(const syntax::Class& it) {
    declaration(it, SymbolKind::Class, it.extension, it.parent, it.requirements, it.associations,
                it.withdrawals, it.inclusions, it.rules, it.tables);
  }
  void walk(const syntax::Product& it) {
    declaration(it, SymbolKind::Product, false, it.productClass, it.choices);
  }
  void walk(const syntax::Part& it) {
    declaration(it, SymbolKind::Part, false, it.uses, it.madeFrom);
  }
  void walk(const syntax::Component& it) {
    declaration(it, SymbolKind::Component, false, it.forClass, it.when, it.solutions,
                it.components);
  }
  void walk(const syntax::Solution& it) {
    declaration(it, SymbolKind::Solution, false, it.forClass, it.when, it.uses, it.finals,
                it.components);
  }
  void walk(const syntax::Final& it) {
    declaration(it, SymbolKind::Final, false, it.of, it.when, it.finishes, it.uses);
  }
  void walk(const syntax::Instance& it) {
    declaration(it, SymbolKind::Instance, false, it.realizes, it.contents);
  }

  const NodeVisitor& visit_;
  unsigned depth_ = 0;
};

} // namespace

void visitNodes(const syntax::Tree& tree, const NodeVisitor& visit) { Walker(visit).walk(tree); }

} // namespace lineup::lsp
