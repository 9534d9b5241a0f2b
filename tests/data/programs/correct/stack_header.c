#include <stdio.h>
#include <stdlib.h>

typedef struct Node { int coef, pow; struct Node *next; } Node;
typedef struct { Node *head; int length; } List;

void insert(Node **at, int coef, int pow) {
    while (*at && (*at)->pow > pow) at = &(*at)->next;
    Node *node = malloc(sizeof(Node));
    *node = (Node){coef, pow, *at};
    *at = node;
}

List *readList(void) {
    List *list = calloc(1, sizeof(List));
    scanf("%d", &list->length);
    int numbers[list->length + 1][2];
    for (int i = 0; i < list->length; i++) {
        scanf("%d %d", &numbers[i][0], &numbers[i][1]);
        insert(&list->head, numbers[i][0], numbers[i][1]);
    }
    return list;
}

List sum(List *a, List *b) {
    Node dummy, *tail = &dummy, *p = a->head, *q = b->head;
    List result = {NULL, 0};
    while (1) {
        if (!p && !q) break;
        int pow = !q || (p && p->pow > q->pow) ? p->pow : q->pow, coef = 0;
        if (p && p->pow == pow) coef += p->coef, p = p->next;
        if (q && q->pow == pow) coef += q->coef, q = q->next;
        if (coef) {
            tail = tail->next = malloc(sizeof(Node));
            tail->coef = coef;
            tail->pow = pow;
        }
    }
    tail->next = NULL;
    result.head = dummy.next;
    return result;
}

int main(void) {
    List *lists[2];
    static int table[100000];
    for (int i = 0; i < 100000; i++) table[i] = i;
    lists[0] = readList();
    lists[1] = readList();
    List c = sum(lists[0], lists[1]);
    for (Node *p = c.head; p; p = p->next) printf("%d,%d ", p->coef, p->pow);
    return table[0];
}
