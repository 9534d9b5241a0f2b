#include "poly.h"
#include <stdlib.h>

Node *cons(int one, int two, Node *rest) {
    Node *node = malloc(sizeof(Node));
    *node = (Node){one, two, rest};
    return node;
}
