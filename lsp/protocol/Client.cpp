// Wraps results, notifications and requests in JSON-RPC messages.
#include "protocol/Client.h"

namespace lineup::lsp {

void Client::reply(const RequestId& id, std::string_view resultJson) {
  send(R"("id":)" + id.json + R"(,"result":)" + std::string(resultJson));
}

void Client::replyError(const RequestId& id, const RequestError& error) {
  send(R"("id":)" + id.json + R"(,"error":)" + toJson(error));
}

void Client::receive(const Message& response) {
  if (const auto awaited = awaited_.extract(response.id.json)) awaited.mapped()(!response.error);
}

std::string Client::reportFault(std::string_view activity, std::string_view cause) {
  std::string message = "internal fault in " + std::string(activity) + ": " + std::string(cause) +
                        ". Please report this message with the model and the output of "
                        "'lineup --version'";
  notify("window/logMessage", MessageParams{MessageType::Error, message});
  return message;
}

void Client::sendCall(const std::optional<RequestId>& id, std::string_view method,
                      std::string_view paramsJson) {
  std::string members = id ? R"("id":)" + id->json + ',' : std::string();
  members += R"("method":)" + toJson(std::string(method));
  if (paramsJson != "null") members.append(R"(,"params":)").append(paramsJson);
  send(members);
}

void Client::send(const std::string& members) { output_(R"({"jsonrpc":"2.0",)" + members + '}'); }

} // namespace lineup::lsp
