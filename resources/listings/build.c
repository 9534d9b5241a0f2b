#include "parts/node.h"

#include "parts/term.h"
#include "parts/insert_term.h"

Node *build(Term typed[], int count) { // @start
    Node *list = NULL; // @empty
    for (int i = 0; i < count; i++) // @loop
        insertTerm(&list, typed[i].coef, typed[i].exp); // @call
    return list; // @return
}
