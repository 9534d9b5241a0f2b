#include "core/program/verdict.h"

#include "core/algebra/difference.h"
#include "core/base/text.h"
#include "core/program/blame.h"
#include "core/program/printed_terms.h"
#include "core/trace/state.h"

namespace polystep {
namespace {

/// Weighs what a run has built and what it has printed.
class ProgramJudge {
public:
    ProgramJudge(const RecordedProgram& recorded, const ResultList& result, const Polynomial& expected,
                 double tolerance)
        : m_recorded(recorded), m_trace(recorded.trace), m_result(result), m_expected(expected),
          m_tolerance(tolerance), m_flaws(flawsOf(recorded, result, expected, tolerance)),
          m_terms(termsOf(State(m_trace, result.step), result.nodes)) {
        if (result.operation)
            m_first = result.operation->first;
        for (int step = 0; step <= m_trace.lastStep() && !result.operation; ++step)
            m_first = recorded.steps[step].reads ? step : m_first;
        m_printed = m_trace.output.mid(State(m_trace, std::max(0, m_first - 1)).output().size());
    }

    ProgramVerdict judge() const {
        if (!m_trace.layoutHints.badges.empty())
            return cannotTell(ProgramText::tr("The nodes hold powers of other letters too, and PolyStep "
                                              "checks polynomials in one letter only."));
        const bool unseen = hasStep(StepKind::Unrecorded) || hasStep(StepKind::Stopped);
        const bool finished = m_result.operation ? m_result.operation->finished || m_result.step < lastPrint()
                                                 : !m_trace.fatalFault() && !unseen;
        const bool listIsRight = m_flaws.isEmpty() && finished && (m_result.alone || !m_result.nodes.empty());
        const bool printIsRight = printsPolynomial(m_printed, m_expected);
        if (listIsRight)
            return (printIsRight ? std::nullopt : wrongPrinting())
                .value_or(right(ProgramText::tr("The program built %1, as expected.")));
        if (printIsRight && (finished || !m_trace.fatalFault()))
            return right(
                m_terms.empty() || isOperand(m_terms)
                    ? ProgramText::tr("The program printed %1, as expected. It built no list for it.")
                    : ProgramText::tr(
                          "The program printed %1, as expected. No list was seen to hold exactly that."));

        if (const auto failed = std::ranges::find_if(m_recorded.steps, &StepFacts::readFails);
            failed != m_recorded.steps.end()) {
            const int step = int(failed - m_recorded.steps.begin());
            return cannotTell(
                ProgramText::tr(
                    "At %1 the input ran out, or was not what the program reads there. Check the input.")
                    .arg(placeOf(step)),
                step);
        }
        if (m_trace.fatalFault() && (!finished || !hasEvidence()))
            return wrong(ProgramText::tr("The program stopped before it had finished."), m_trace.lastStep());
        if (!finished)
            return cannotTell(ProgramText::tr("Recording ended before the result was built."));
        if (fitsWithFieldsSwapped())
            return cannotTell(
                ProgramText::tr("The result would be right with the coefficient and the exponent swapped. "
                                "Check the order of the input, and which field is which."));
        if (hasEvidence())
            return wrong(ProgramText::tr("The result is wrong: %1.").arg(joined(m_flaws)),
                         blamedStep(m_recorded, m_result, m_expected, m_tolerance));
        return wrongOutput().value_or(cannotTell(
            ProgramText::tr("It found no list and no printed polynomial that is clearly the result.")));
    }

private:
    static QString joined(const QStringList& phrases) { return phrases.join(ProgramText::tr("; ")); }
    QString placeOf(int step) const { return placeText(m_trace.listing, m_trace.steps[step].line); }
    bool hasStep(StepKind kind) const {
        return std::ranges::count(m_recorded.steps, kind, &StepFacts::kind) > 0;
    }

    int lastPrint() const {
        int step = m_trace.lastStep();
        while (step > 0 && m_recorded.steps[step].printed.isEmpty())
            --step;
        return step;
    }

    static ProgramVerdict cannotTell(const QString& reason, std::optional<int> step = {}) {
        return {std::nullopt,
                ProgramText::tr("PolyStep cannot tell whether the result is right.") + ' ' + reason, step};
    }

    ProgramVerdict right(const QString& sentence) const {
        const QString say = sentence.arg(toText(m_expected, labelStyle(m_trace.variable)));
        if (m_trace.fatalFault())
            return {true,
                    say + ' ' +
                        ProgramText::tr("But then it failed, at %1.").arg(placeOf(m_trace.lastStep())),
                    m_trace.lastStep()};
        return {true, say + leakRemark()};
    }

    ProgramVerdict wrong(const QString& say, int step) const {
        if (const std::optional<CopiedHead> head = findCopiedHead(m_recorded);
            head && head->step <= std::max(step, m_result.step))
            return {false,
                    say + ' ' +
                        ProgramText::tr("At %1, %2 gives a new node to %3. But %3 was passed by value, so it "
                                        "is only a copy, and the caller never sees the change. Return the "
                                        "new head, or pass the address of the pointer.")
                            .arg(placeOf(head->step), head->function, head->pointer),
                    head->step};
        return {false, say + ' ' + ProgramText::tr("It goes wrong at %1.").arg(placeOf(step)) + leakRemark(),
                step};
    }

    QString leakRemark() const {
        if (m_trace.faults.empty() || m_trace.faults.front().fault != Fault::Leak)
            return {};
        return ' ' + ProgramText::tr("Apart from that, a node leaks at %1.")
                         .arg(placeOf(m_trace.faults.front().step));
    }

    bool isOperand(const Polynomial& terms) const {
        const State start(m_trace, std::max(0, m_first - 1));
        const std::vector<Chain> lists = m_trace.arrays.empty() ? chainsAt(start) : rowsAt(start);
        return std::ranges::any_of(
            lists, [&](const Chain& list) { return normalized(termsOf(start, list)) == normalized(terms); });
    }

    /// Whether the list is clearly meant as the result. How much of a plain array is in use, only its output
    /// tells.
    bool hasEvidence() const {
        const bool inArray = !m_result.nodes.empty() &&
                             m_trace.nodes[m_result.nodes[0]].kind == NodeKind::Cell &&
                             m_trace.arrayOf(m_result.nodes[0]).indexed;
        const bool isPrinted = !m_terms.empty() && printsPolynomial(m_printed, m_terms) &&
                               (m_result.alone || !isOperand(m_terms));
        return !m_flaws.isEmpty() && (isPrinted || (m_result.alone && !inArray));
    }

    bool fitsWithFieldsSwapped() const {
        Polynomial swapped;
        for (const Term& term : m_terms)
            swapped.push_back({term.exp, smallInteger(term.coef).value_or(unsetExp)});
        return swapped.size() > 1 && normalized(swapped) == m_expected;
    }

    /// The one polynomial in the text that is no echo of an operand, and how it differs from the expected
    /// one.
    QStringList printedFlaws(const QString& text) const {
        std::vector<Polynomial> printed = polynomialsIn(text);
        std::erase_if(printed, [this](const Polynomial& terms) { return isOperand(terms); });
        constexpr double printedRounding = 0.01;
        return printed.size() == 1 ? differences(printed[0], m_expected,
                                                 {Notation::Ascii, m_trace.variable, 0, 15}, printedRounding)
                                   : QStringList();
    }

    /// The steps that print while a pointer of the running function is on the result.
    std::vector<int> stepsPrintingResult() const {
        std::vector<int> steps;
        for (int step = m_result.step + 1;
             step <= m_trace.lastStep() && (steps.empty() || !m_recorded.steps[step].builds); ++step) {
            const State state(m_trace, step - 1);
            const auto isOnResult = [&](VariableId id) {
                return m_trace.variables[id].isPointer() && m_trace.variables[id].frame == state.frame() &&
                       std::ranges::count(m_result.nodes, *state.value(id)) > 0;
            };
            if (!m_recorded.steps[step].printed.isEmpty() &&
                std::ranges::any_of(state.variables(), isOnResult))
                steps.push_back(step);
        }
        return steps;
    }

    /// For a right list that the program never shows.
    std::optional<ProgramVerdict> neverShown() const {
        if (m_result.nodes.empty())
            return std::nullopt;
        const bool isLost = m_trace.nodes[m_result.nodes.back()].lost <= lastPrint();
        if (const std::optional<CopiedHead> head = findCopiedHead(m_recorded); head && isLost)
            return wrong(ProgramText::tr("The program built the right list, and then lost it."), head->step);
        const std::vector<Polynomial> printed = polynomialsIn(m_printed);
        if (printed.empty() || !isOperand(printed.back()))
            return std::nullopt;
        return cannotTell(ProgramText::tr("It built the right list, but never printed it. At %1 it printed "
                                          "an operand. Check which list is printed.")
                              .arg(placeOf(lastPrint())),
                          lastPrint());
    }

    /// For a right list.
    std::optional<ProgramVerdict> wrongPrinting() const {
        const std::vector<int> steps = stepsPrintingResult();
        if (m_trace.fatalFault())
            return std::nullopt;
        const auto printsNumber = [this](int step) {
            return std::ranges::any_of(m_recorded.steps[step].printed, [](QChar c) { return c.isDigit(); });
        };
        if (std::ranges::none_of(steps, printsNumber))
            return neverShown();
        const QString text = m_trace.output.mid(State(m_trace, steps.front() - 1).output().size());
        const QStringList flaws = printedFlaws(text);
        if (flaws.isEmpty())
            return std::nullopt;
        const auto ofTerm =
            std::ranges::find_if(steps, [this](int step) { return m_recorded.steps[step].loops > 0; });
        return wrong(ProgramText::tr("The list is right, but what is printed is not: %1.").arg(joined(flaws)),
                     ofTerm == steps.end() ? steps.front() : *ofTerm);
    }

    std::optional<ProgramVerdict> wrongOutput() const {
        const QStringList flaws = printedFlaws(m_printed);
        if (flaws.isEmpty())
            return std::nullopt;
        // The first print after which the output is no longer a start of the expected polynomial.
        QString soFar;
        int blamed = lastPrint();
        for (int step = m_first; step < blamed; ++step) {
            soFar += m_recorded.steps[step].printed;
            const std::vector<Polynomial> read = m_recorded.steps[step].printed.contains('x')
                                                     ? polynomialsIn(soFar)
                                                     : std::vector<Polynomial>();
            if (!read.empty() && !isOperand(read.back()) &&
                std::ranges::count(m_expected, read.back().back().coef, &Term::coef) == 0)
                blamed = step;
        }
        return wrong(ProgramText::tr("What it prints is wrong: %1.").arg(joined(flaws)), blamed);
    }

    const RecordedProgram& m_recorded;
    const Trace& m_trace;
    const ResultList& m_result;
    const Polynomial& m_expected;
    double m_tolerance;
    QStringList m_flaws;
    Polynomial m_terms;
    int m_first = 0;
    QString m_printed; ///< From the start of the operation on.
};

} // namespace

ProgramVerdict judgeProgram(const RecordedProgram& recorded, const ResultList& result,
                            const Polynomial& expected, double tolerance) {
    return ProgramJudge(recorded, result, expected, tolerance).judge();
}

} // namespace polystep
