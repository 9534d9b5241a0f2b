#include "ui/window/result_commands.h"

#include "core/base/text.h"
#include "core/run/trace_text.h"
#include "ui/watch/run_view.h"
#include "ui/window/run_notice.h"

#include <QClipboard>
#include <QGuiApplication>

namespace polystep {
namespace {

std::optional<QString> knownResult(const Workspace& workspace, const Workbench& workbench,
                                   Notation notation) {
    constexpr int shownMs = 4000;
    if (workspace.state().stale)
        workbench.notice().showStale(WindowText::tr("These operands have no result yet."), shownMs);
    else if (workbench.runView().overrides().hidesAnswer)
        workbench.notice().showProblem(WindowText::tr("The result stays hidden until the exercise is over."),
                                       0, shownMs);
    else
        return resultText(workbench.runView().shownRun().trace(), notation);
    return std::nullopt;
}

} // namespace

void copyResult(const Workspace& workspace, const Workbench& workbench, Notation notation) {
    if (const std::optional<QString> result = knownResult(workspace, workbench, notation))
        QGuiApplication::clipboard()->setText(*result);
}

void useResultAsA(Workspace& workspace, const Workbench& workbench) {
    const std::optional<QString> result = knownResult(workspace, workbench, Notation::Ascii);
    if (!result)
        return;
    const MethodSource operands = workspace.state().operands;
    // B is written out too, if it could only be read in a chosen format.
    const bool rewritesB =
        operands.format != Format::Auto && operands.method->second == SecondOperand::Polynomial;
    workspace.store.send(
        EditOperands{*result, rewritesB ? toText(workspace.runs.job().b.terms) : operands.b, Format::Auto});
}

} // namespace polystep
