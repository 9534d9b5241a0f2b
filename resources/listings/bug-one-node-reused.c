#include "parts/node.h"
#include "parts/link_after.h"
#include "parts/attach.h"
#include "parts/cut.h"

Node *multiply(Node *A, Node *B) { // @start
    Node *product = NULL; // @empty
    for (Node *p = A, *tail = NULL; p != NULL; p = p->next) { // @outer
        Node *node = malloc(sizeof(Node)); // @make
        for (Node *q = B; q != NULL; q = q->next) { // @inner
            node->coef = p->coef * q->coef; // @coef
            node->exp = p->exp + q->exp; // @exp
            node->next = NULL; // @end
            attach(&product, &tail, node); // @attach
        }
    }
    int count = 0; // @none
    for (Node *r = product; r != NULL; r = r->next) // @count-loop
        count++; // @count
#include "parts/sort_and_fold.inc"
}
