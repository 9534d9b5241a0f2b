#pragma once

#include "core/algebra/polynomial.h"

#include <QString>

namespace polystep {

class Recorder;

/// What a method takes after A.
enum class Second { None, Polynomial, X, Exponent, Term };

enum class Storage { List, Records, Dense };

/// The rules by which a student may drive the pointers in a method's place.
enum class DriveRules { None, Copy, CopyNegatingB, InPlace };

/// The input of a run.
struct Operands {
    Polynomial a, b;  ///< Normalized, in the run's order.
    Polynomial typed; ///< A as it was written.
    Term term;        ///< A second operand that is no polynomial: x is its coef, an exponent its exp.
};

/// Operands worth watching. The texts here and below are templates for Text::of.
struct Example {
    const char* title = nullptr;
    const char* watch = nullptr;
    const char* a = "";
    const char* b = "";
    Order order = Order::Descending;
    bool compare = false; ///< It opens in the Compare view.
};

/// All that the rest of the program knows about an algorithm. Its listing is resources/listings/<id>.c.
struct Method {
    const char* id = nullptr;
    const char* operation = nullptr; ///< Methods with the same one compute the same thing.
    const char* title = nullptr;
    const char* cost = nullptr;
    const char* answer = "";     ///< The result's name in the chart.
    const char* soFar = nullptr; ///< The name of the result while it is being made.
    Second second = Second::Polynomial;
    Storage storage = Storage::List;
    DriveRules drive = DriveRules::None;
    bool readsTyped = false; ///< It uses Operands::typed.
    void (*run)(Recorder&, const Operands&) = nullptr;
    std::vector<Example> examples = {};
};

/// The correct methods, those of one operation together. The window opens on the first one's first example.
const std::vector<Method>& methods();

} // namespace polystep
