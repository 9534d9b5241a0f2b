#include "poly.h"

int main(void) {
    Node *list = cons(5, 2, cons(3, 1, 0));
    return rest(rest(list))->one;
}
