#include "core/check/program_check.h"

#include "core/algebra/printing.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/input/number_writer.h"
#include "core/methods/definition.h"
#include "core/program/built_program.h"
#include "core/program/printed_terms.h"

#include <QSet>

namespace polystep {
namespace {

/// Operands to try. If a program's output cannot be read, each costs a run under gdb, and only the essential
/// ones are tried.
struct ProgramTrial {
    const char *a, *b;
    bool essential = false;
};

/// The smallest first, and all fit an array of ten slots. Together they meet every case of adding,
/// subtracting and multiplying.
constexpr ProgramTrial programTrials[] = {
    {"1", "1"},
    {"1", "-1"},
    {"x", "1"},
    {"1", "x"},
    {"x", "x"},
    {"x", "-x", true},
    {"x", "-2x", true},
    {"2x", "3x"},
    {"x^2", "x"},
    {"x", "x^2"},
    {"x + 1", "1"},
    {"1", "x + 1"},
    {"x + 1", "-1"},
    {"x + 1", "x"},
    {"x", "x + 1"},
    {"x + 1", "-x"},
    {"-x", "x + 1"},
    {"x^2 + 1", "x"},
    {"x", "x^2 + 1"},
    {"x^2 + x", "1"},
    {"1", "x^2 + x"},
    {"x + 1", "x^2"},
    {"x^2", "x + 1"},
    {"x + 1", "x + 1", true},
    {"x + 1", "x - 1"},
    {"x + 1", "-x - 1"},
    {"x^2 + x + 1", "-x"},
    {"x^2 + x + 1", "x"},
    {"x^3 + 2x + 1", "4x^2", true},
    {"4x^2", "x^3 + 2x + 1", true},
    {"x^2 + x + 1", "x - 1"},
    {"x^2 + x + 1", "-x^2 - x"},
    {"x^3 + x^2 + x + 1", "-x^2 - x"},
    {"x^5 + 2x^4 - 6x^3 + 4x", "-2x^4 + x^3 + 2x^2 + 1", true},
    {"5x^9 + 2x^8 + 4x^7 + 6x^6 + x^3", "7x^8 + 2x^7 + 8x^6 + 6x^4 + 3x + 40"}};

/// Tries one program.
class ProgramChecker {
public:
    ProgramChecker(const ProgramJob& job, const ProgramCheck& check, Progress* progress)
        : m_program(job, progress), m_check(check), m_progress(progress) {}

    CheckedProgram check() {
        if (!m_program.build().succeeded)
            return {{}, std::make_shared<const ProgramRun>(runProgram(m_program, {}, {}, m_progress))};
        // The fullest case is always recorded, which also finds what only shows in memory.
        const ProgramTrial& fullest = *(std::end(programTrials) - 2);
        const CheckedProgram recorded = record(fullest);
        const bool triesAll = recorded.verdict.correct != true || printsRight(fullest);
        int tried = 0;
        std::optional<CheckedProgram> unclear;
        for (const ProgramTrial& trial : programTrials) {
            if (m_progress)
                m_progress->done = 100 * (&trial - programTrials) / qsizetype(std::size(programTrials));
            if (!triesAll && !trial.essential)
                continue;
            ++tried;
            if (&trial != &fullest && (printsRight(trial) || (unclear && !trial.essential)))
                continue;
            CheckedProgram result = &trial == &fullest ? recorded : record(trial);
            result.verdict.tried = tried;
            if (result.verdict.correct == false)
                return result;
            // A program that rightly prints nothing for 0 gives nothing to go by.
            if (!result.verdict.correct && expectedOf(trial).empty())
                --tried;
            else if (!result.verdict.correct && !unclear)
                unclear = result;
        }
        return unclear.value_or(CheckedProgram{
            {true, tried,
             ProgramText::tr("The program is right on all %n inputs that were tried.", nullptr, tried) +
                 emptyRemark(triesAll)}});
    }

private:
    static Polynomial termsIn(const char* text) { return readPolynomial(text).terms; }
    QByteArray inputOf(const ProgramTrial& trial, bool turned = false) const {
        ProgramCheck check = m_check;
        if (turned)
            check.order = check.order == Order::Descending ? Order::Ascending : Order::Descending;
        return inputFor(check, termsIn(trial.a), termsIn(trial.b));
    }

    Polynomial expectedOf(const ProgramTrial& trial) const {
        return definedResult(m_check.operation, {termsIn(trial.a), termsIn(trial.b), {}, {}},
                             Order::Descending)
            .terms;
    }

    /// At full speed. An echo of an operand proves nothing.
    bool printsRight(const ProgramTrial& trial, bool turned = false) const {
        const Polynomial expected = expectedOf(trial);
        const bool isEcho = !termsIn(trial.a).empty() && !termsIn(trial.b).empty() &&
                            (expected == termsIn(trial.a) || expected == termsIn(trial.b));
        const std::optional<QString> output = m_program.outputOn(inputOf(trial, turned), m_progress);
        return output && printsPolynomial(isEcho ? output->trimmed().section('\n', -1) : *output, expected);
    }

    /// Whether a program that fails on these operands passes them, and the essential ones, with their terms
    /// turned round.
    bool wantsOtherOrder(const ProgramTrial& trial) const {
        return printsRight(trial, true) &&
               std::ranges::all_of(programTrials, [this](const ProgramTrial& each) {
                   return !each.essential || expectedOf(each).empty() || printsRight(each, true);
               });
    }

    CheckedProgram record(const ProgramTrial& trial) const {
        ProgramJob job = m_program.job();
        job.input = inputOf(trial);
        job.expected = expectedOf(trial);
        ProgramRun run = runProgram(m_program, job.input, job.expected, m_progress);
        const ProgramVerdict judged = *run.verdict;
        CheckVerdict verdict = {judged.correct, 0, judged.say, trial.a, trial.b, run.trace, judged.step};
        if (run.trace->fatalFault() && judged.correct == true && !run.waitsForInput)
            verdict.correct = false;
        if (verdict.correct == false && run.a && run.b &&
            QSet{toText(*run.a), toText(*run.b)} != QSet<QString>{trial.a, trial.b}) {
            verdict.correct.reset();
            verdict.say =
                paragraphOf({ProgramText::tr("PolyStep cannot tell whether the result is right."),
                             ProgramText::tr("The program read them as %1 and %2. Check the format and the "
                                             "order of the input, and the code that reads it.")
                                 .arg(toText(*run.a), toText(*run.b))});
        }
        if (verdict.correct == false && wantsOtherOrder(trial)) {
            const QString hint =
                m_check.order == Order::Descending
                    ? ProgramText::tr("It is right when the lowest exponent comes first. If it expects that, "
                                      "choose that order, and check again.")
                    : ProgramText::tr("It is right when the highest exponent comes first. If it expects "
                                      "that, choose that order, and check again.");
            verdict.correct = m_check.orderIsSure ? verdict.correct : std::nullopt;
            verdict.say =
                (m_check.orderIsSure ? verdict.say
                                     : ProgramText::tr("PolyStep cannot tell whether the result is right.")) +
                ' ' + hint;
        }
        verdict.say =
            paragraphOf({ListingText::tr("Try A = %1 and %2 = %3.").arg(trial.a, "B", trial.b), verdict.say});
        run.verdict = {verdict.correct, verdict.say, verdict.step};
        run.openAt = verdict.step.value_or(run.openAt);
        return {verdict, std::make_shared<const ProgramRun>(std::move(run)), job};
    }

    QString emptyRemark(bool outputIsRead) const {
        if (!outputIsRead || (printsRight({"x", "0"}) && printsRight({"0", "x"})) ||
            m_check.operation == Operation::Multiply)
            return {};
        return ' ' + ProgramText::tr("With an empty polynomial it did not print the right result, but many "
                                     "programs cannot be given one.");
    }

    BuiltProgram m_program;
    const ProgramCheck& m_check;
    Progress* m_progress;
};

} // namespace

QByteArray inputFor(const ProgramCheck& check, const Polynomial& a, const Polynomial& b) {
    if (!check.inputTemplate.contains("{A}") || !check.inputTemplate.contains("{B}"))
        throw Refusal(
            ProgramText::tr("The input template must have {A} and {B} in it, where the two polynomials go."));
    const auto text = [&](const Polynomial& terms) {
        const Polynomial ordered = normalized(terms, check.order);
        return check.format == Format::Expression ? toText(ordered).remove(' ')
                                                  : toNumberList(ordered, check.format).trimmed();
    };
    const QString input = QString(check.inputTemplate).replace("{A}", text(a)).replace("{B}", text(b));
    return (input.endsWith('\n') ? input : input + '\n').toUtf8();
}

CheckedProgram checkProgram(const ProgramJob& job, const ProgramCheck& check, Progress* progress) {
    inputFor(check, {}, {});
    ProgramJob quick = job;
    // The operands are tiny, so a loop that runs this long is endless.
    quick.caps.busySeconds = std::min(job.caps.busySeconds, 0.5);
    return ProgramChecker(quick, check, progress).check();
}

} // namespace polystep
