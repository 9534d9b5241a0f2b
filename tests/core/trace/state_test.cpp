#include "core/trace/state.h"
#include "tests/support/random_jobs.h"
#include "tests/support/suite.h"

using namespace polystep;
using namespace polystep::test;

namespace {

/// Memory as a plain player would keep it, by applying each event and undoing it again.
struct Replayed {
    struct Memory {
        std::map<NodeId, Fields> nodes;
        std::map<NodeId, bool> freed;
        std::map<VariableId, int> variables;
    };
    Memory now;
    std::vector<Memory> undo;

    void forward(const Trace& trace, int step) {
        undo.push_back(now);
        for (const Event& event : trace.eventsOf(step)) {
            if (event.kind == EventKind::Alloc || event.kind == EventKind::Write) {
                now.nodes[event.node()].coef = event.fields().coef;
                now.nodes[event.node()].exp = event.fields().exp;
            } else if (event.kind == EventKind::Link) {
                now.nodes.at(event.node()).next = event.fields().next;
            } else if (event.kind == EventKind::Free) {
                now.freed[event.node()] = true;
            } else if (event.kind == EventKind::Move) {
                now.variables[event.variable()] = event.value();
            } else if (event.kind == EventKind::Drop) {
                now.variables.erase(event.variable());
            }
        }
    }
    void back() {
        now = undo.back();
        undo.pop_back();
    }

    bool matches(const State& state) {
        const Trace& trace = state.trace();
        for (NodeId node = 0; node < NodeId(trace.nodes.size()); ++node) {
            const bool made = now.nodes.contains(node);
            if ((trace.nodes[node].kind != NodeKind::Cell && state.exists(node) != made) ||
                state.fields(node) != (made ? now.nodes[node] : Fields()) ||
                state.isFreed(node) != now.freed.contains(node))
                return false;
            const auto links = std::ranges::count_if(now.nodes, [&](const auto& each) {
                return each.second.next == node && !now.freed.contains(each.first);
            });
            if (links != qint64(state.linksTo(node).size()))
                return false;
        }
        for (VariableId id = 0; id < VariableId(trace.variables.size()); ++id)
            if (state.value(id) !=
                (now.variables.contains(id) ? std::optional(now.variables[id]) : std::nullopt))
                return false;
        return true;
    }
};

} // namespace

class StateTest : public QObject {
    Q_OBJECT

private slots:
    void aJumpEqualsReplayingForwardsAndBackwards() {
        for (const Method* method : everyMethod())
            for (const Job& job : jobsFor(*method, 3)) {
                const Trace trace = recordTrace(job);
                Replayed replayed;
                for (int step = 0; step <= trace.lastStep(); ++step) {
                    replayed.forward(trace, step);
                    QVERIFY2(replayed.matches(State(trace, step)), qPrintable(nameOf(job)));
                }
                for (int step = trace.lastStep() - 1; step >= 0; --step) {
                    replayed.back();
                    QVERIFY2(replayed.matches(State(trace, step)), qPrintable(nameOf(job)));
                }
            }
    }

    void roundsStopWhereATurnOfTheLoopHasEnded() {
        const Trace trace = recordTrace(jobOf(methods().front(), methods().front().examples.front()));
        const int first = trace.roundAfter(0);
        QCOMPARE(trace.steps[first].line, trace.listing.lineOf("begin"));
        const int second = trace.roundAfter(first);
        QCOMPARE(trace.steps[second].line, trace.listing.lineOf("pass-a"));

        QCOMPARE(trace.roundAfter(trace.lastStep()), trace.lastStep());
    }
};

POLYSTEP_TEST(StateTest)
#include "state_test.moc"
