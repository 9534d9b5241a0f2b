/* Only q's node leads to the second one. The header is a local variable, and no allocation. */
#include <stdlib.h>

typedef struct Node { int coef; int exp; struct Node *next; } Node;

Node *make(int coef, int exp, Node *next) {
    Node *node = malloc(sizeof(Node));
    node->coef = coef; node->exp = exp; node->next = next;
    return node;
}

void destroy(void) {
    Node header = {0, -1, NULL};
    Node *q = make(2, 1, make(3, 0, header.next));
    while (q) {
        free(q);
        q = q->next;
    }
}

int main(void) {
    destroy();
    return 0;
}
