#include "core/trace/captions.h"
#include "core/trace/recorder.h"
#include "tests/support/suite.h"

#include <set>

using namespace polystep;

namespace {

Trace recordLines(const std::function<void(Recorder&, const Pointer&, const Pointer&)>& body) {
    return Recorder({{"line"}, {{"line", 1}}}, Order::Descending, "x").record([&](Recorder& run) {
        const Pointer p(run.heap(), run.declare({.name = "p", .list = {}}));
        const Pointer q(run.heap(), run.declare({.name = "q", .list = {}}));
        p = run.allocate(Role::A, run.number(1), {1});
        run.step("line", "start");
        run.at("line");
        body(run, p, q);
        run.step("line", "end");
    });
}

QString faultsIn(const std::function<void(Recorder&, const Pointer&, const Pointer&)>& body) {
    QStringList ids;
    for (const FaultAt& fault : recordLines(body).faults)
        ids += faultId(fault.fault);
    return ids.join(' ');
}

} // namespace

class HeapTest : public QObject {
    Q_OBJECT

private slots:
    void eachMisuseIsItsOwnFault() {
        QCOMPARE(faultsIn([](auto&, auto& p, auto& q) { q = null, p->next = q->next; }), "null-dereference");
        QCOMPARE(faultsIn([](auto&, auto& p, auto& q) { q = p->next; }), "unset-pointer");
        QCOMPARE(faultsIn([](auto&, auto& p, auto& q) { p->next = q; }), "unset-pointer");
        QCOMPARE(faultsIn([](auto&, auto& p, auto&) { release(p), p->next = null; }), "use-after-free");
        QCOMPARE(faultsIn([](auto&, auto& p, auto& q) { q = p, release(p), release(q); }), "double-free");
        QCOMPARE(faultsIn([](auto&, auto& p, auto&) { p = null; }), "leak");
        QCOMPARE(faultsIn([](auto&, auto& p, auto&) { p->next = p, p = null; }), "leak");
        QCOMPARE(faultsIn([](auto&, auto& p, auto& q) { q = p, p = null; }), "");
        QCOMPARE(faultsIn([](auto&, auto& p, auto&) { release(p), p = null, release(p); }), "");
    }

    void assigningOneFieldToAnotherWritesTheNode() {
        const Trace trace = recordLines([](Recorder& run, const Pointer& p, const Pointer& q) {
            q = run.allocate(Role::B, run.number(7), {9});
            q->next = p;
            p->coef = q->coef;
            p->exp = q->exp;
            p->next = q->next;
        });
        const State end(trace, trace.lastStep());
        QCOMPARE(end.fields(0), end.fields(1));
    }

    void theCaptionNamesThePointer() {
        const Trace trace = recordLines([](auto&, auto& p, auto& q) { q = null, p = q->next; });
        QVERIFY(captionOf(trace, trace.lastStep()).startsWith("q is NULL"));
    }

    void aWalkRoundAnyRingIsEndless() {
        for (int length = 1; length < 40; length += 3) {
            const Trace trace = recordLines([&](Recorder& run, const Pointer& p, const Pointer& q) {
                q = p;
                for (int i = 1; i < length; ++i, q = q->next)
                    q->next = run.allocate(Role::A, run.number(i), {i});
                q->next = p;
                for (; run.loop("line", bool(q)); q = q->next)
                    run.step("line", "turn");
            });
            QCOMPARE(trace.fatalFault(), Fault::EndlessLoop);
            QVERIFY(trace.lastStep() > length && trace.lastStep() <= 3 * length + 2);
        }
    }

    // Random surgery makes rings, shared tails and dangling links. After each step, exactly the nodes that a
    // full search cannot reach must be marked.
    void leaksEqualAFullSearch() {
        std::mt19937 random(7);
        int leaks = 0;
        for (int round = 0; round < 300; ++round) {
            const Trace trace = recordLines([&](Recorder& run, const Pointer& p, const Pointer& q) {
                const auto usable = [&](NodeId node) {
                    return node >= 0 && run.trace().nodes[node].freed == never;
                };
                p->next = null;
                q = p;
                for (int step = 0; step < 40; ++step) {
                    const bool swap = random() % 2;
                    const Pointer& one = swap ? p : q;
                    const Pointer& other = swap ? q : p;
                    const auto choice = random() % 12;
                    if (choice < 4 || !usable(one.node())) {
                        const Ref node = run.allocate(Role::A, run.number(1), {step});
                        node->next = one;
                        one = node;
                    } else if (choice < 7) {
                        one->next = other;
                    } else if (choice < 10) {
                        one = one->next;
                    } else {
                        choice == 10 ? one = other : release(one);
                    }
                    run.step("line", "surgery");
                }
            });
            leaks += int(trace.faults.size());
            for (int step = 0; step <= trace.lastStep(); ++step) {
                const State state(trace, step);
                std::set<NodeId> reached;
                for (const VariableId id : state.variables())
                    for (const NodeId node : state.walk(*state.value(id)))
                        reached.insert(node);
                for (NodeId node = 0; node < NodeId(trace.nodes.size()); ++node)
                    QCOMPARE(state.isLost(node),
                             state.exists(node) && !state.isFreed(node) && !reached.contains(node));
            }
        }
        QVERIFY(leaks > 1000);
    }
};

POLYSTEP_TEST(HeapTest)
#include "heap_test.moc"
