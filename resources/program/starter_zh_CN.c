/* 两个多项式相加。每个多项式先读入项数，再读入各项的系数和指数，
   指数从高到低。请补全函数 add。 */
#include <stdio.h>
#include <stdlib.h>

typedef struct Node {
    double coef;
    int exp;
    struct Node* next;
} Node;

/* 在链表末尾添加一个新结点。 */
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
            /* 请补全：q 的项可能在前，也可能两个指数相等。 */
            break;
        }
    }
    /* 请补全：复制 A 或 B 中剩余的项。 */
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
