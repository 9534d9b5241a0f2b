#include "app/browser/page.h"

#include <QCoreApplication>

#include <emscripten/bind.h>
#include <map>

namespace polystep {
namespace {

std::map<std::string, std::function<void(const JsValue&)>> pageHandlers;

std::function<void()> leavingHandler;

void leaving() {
    if (leavingHandler)
        leavingHandler();
}

void tell(const std::string& name, const JsValue& value) {
    if (const auto found = pageHandlers.find(name); found != pageHandlers.end())
        QMetaObject::invokeMethod(
            qApp, [handler = found->second, value] { handler(value); }, Qt::QueuedConnection);
}

} // namespace

EMSCRIPTEN_BINDINGS(polystep) {
    emscripten::function("tell", &tell);
    emscripten::function("leaving", &leaving);
}

JsValue toJs(const QString& text) {
    return JsValue(text.toStdString());
}

JsValue toJs(const QByteArray& bytes) {
    return JsValue::global("Uint8Array")
        .new_(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const quint8*>(bytes.data())));
}

QString textOf(const JsValue& value) {
    return value.isString() ? QString::fromStdString(value.as<std::string>()) : QString();
}

void onPageEvent(const std::string& name, const std::function<void(const JsValue&)>& handler) {
    pageHandlers[name] = handler;
}

void onPageLeaving(const std::function<void()>& handler) {
    leavingHandler = handler;
}

} // namespace polystep
