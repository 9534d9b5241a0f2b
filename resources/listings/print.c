#include <math.h>
#include <stdio.h>
#include "parts/node.h"

void print(Node *A) { // @start
    if (A == NULL) // @empty
        printf("0"); // @zero
    for (Node *p = A; p != NULL; p = p->next) { // @loop
        if (p->coef < 0) // @negative
            printf(p == A ? "-" : " - "); // @minus
        else if (p != A) // @later
            printf(" + "); // @plus
        if (fabs(p->coef) != 1 || p->exp == 0) // @one
            printf("%g", fabs(p->coef)); // @coef
        if (p->exp != 0) { // @constant
            printf("x"); // @variable
            if (p->exp != 1) // @linear
                printf("^%d", p->exp); // @exp
        }
    }
}
