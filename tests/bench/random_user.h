#pragma once

#include "tests/bench/bench_window.h"

#include <random>

namespace polystep::bench {

/// Does to the window, at random, what a user can do.
class RandomUser {
public:
    RandomUser(BenchWindow& bench, unsigned seed) : m_bench(bench), m_random(seed) {}

    /// Does one thing, and returns its name.
    const char* act();

private:
    int below(qsizetype bound) { return int(m_random() % bound); }
    template <class List>
    decltype(auto) oneOf(const List& list) {
        return list[below(qsizetype(std::size(list)))];
    }
    QString operand();
    void enter(QWidget* field, const QString& text);

    void editOperand();
    void typeKey();
    void pasteLarge();
    void step();
    void seek();
    void play();
    void chooseMethod();
    void chooseExample();
    void chooseOrder();
    void chooseMode();
    void choosePage();
    void changeTheme();
    void changeView();
    void resize();
    void present();
    void practise();
    void drag();
    void editLesson();
    void wait();

    BenchWindow& m_bench;
    std::mt19937 m_random;
};

} // namespace polystep::bench
