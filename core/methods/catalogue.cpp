#include "core/base/text.h"
#include "core/methods/method.h"

// Declares the function that describes a method, and calls it.
#define POLYSTEP_METHOD(describe)                                                                            \
    [] {                                                                                                     \
        extern Method describe();                                                                            \
        return describe();                                                                                   \
    }()

namespace polystep {

const std::vector<Method>& methods() {
    static const std::vector<Method> all = {
        POLYSTEP_METHOD(addMethod),
        POLYSTEP_METHOD(addInPlaceMethod),
        POLYSTEP_METHOD(addArrayMethod),
        POLYSTEP_METHOD(addDenseMethod),
        POLYSTEP_METHOD(subtractMethod),
        POLYSTEP_METHOD(multiplyMethod),
        POLYSTEP_METHOD(multiplyInsertMethod),
        POLYSTEP_METHOD(multiplyRowsMethod),
        POLYSTEP_METHOD(buildMethod),
        POLYSTEP_METHOD(insertMethod),
        POLYSTEP_METHOD(removeMethod),
        POLYSTEP_METHOD(findMethod),
        POLYSTEP_METHOD(printMethod),
        POLYSTEP_METHOD(evaluateMethod),
        POLYSTEP_METHOD(differentiateMethod),
    };
    return all;
}

QString headingOf(Operation operation) {
    return operation == Operation::Add        ? MethodText::tr("Add")
           : operation == Operation::Subtract ? MethodText::tr("Subtract")
           : operation == Operation::Multiply ? MethodText::tr("Multiply")
                                              : MethodText::tr("One list");
}

} // namespace polystep
