/* Adds two polynomials. Each is read as a count, then a coefficient and an
   exponent for each term, highest exponent first. Complete the function add. */
#include <stdio.h>
#include <stdlib.h>

typedef struct Node {
    double coef;
    int exp;
    struct Node* next;
} Node;

/* Adds a new node at the end of a list. */
void append(Node** list, Node** tail, double coef, int exp) {
    Node* node = malloc(sizeof(Node));
    node->coef = coef;
    node->exp = exp;
    node->next = NULL;
    if (*tail == NULL)
        *list = node;
    else
        (*tail)->next = node;
    *tail = node;
}

Node* add(Node* A, Node* B) {
    Node *sum = NULL, *tail = NULL;
    Node *p = A, *q = B;
    while (p != NULL && q != NULL) {
        if (p->exp > q->exp) {
            append(&sum, &tail, p->coef, p->exp);
            p = p->next;
        } else {
            /* Your turn: q's term may come first, or the exponents are equal. */
            break;
        }
    }
    /* Your turn: copy what is left of A or B. */
    return sum;
}

Node* readList(void) {
    Node *list = NULL, *tail = NULL;
    int count = 0, exp;
    double coef;
    scanf("%d", &count);
    while (count-- > 0 && scanf("%lf %d", &coef, &exp) == 2)
        append(&list, &tail, coef, exp);
    return list;
}

void printList(Node* list) {
    for (Node* p = list; p != NULL; p = p->next)
        printf("%+gx^%d ", p->coef, p->exp);
    printf("\n");
}

int main(void) {
    Node* A = readList();
    Node* B = readList();
    Node* sum = add(A, B);
    printList(sum);
    return 0;
}
