#include <stdio.h>
#include <stdlib.h>

typedef struct poly_node *poly_pointer;
struct poly_node { int expon; int coeff; poly_pointer link; };
poly_pointer a, b, d;

poly_pointer get_node(void) { return malloc(sizeof(struct poly_node)); }

void attach(int coefficient, int exponent, poly_pointer *ptr) {
    poly_pointer temp = get_node();
    temp->coeff = coefficient;
    temp->expon = exponent;
    (*ptr)->link = temp;
    *ptr = temp;
}

poly_pointer read(void) {
    int n, c, e;
    poly_pointer head = get_node(), last = head;
    head->expon = -1;
    scanf("%d", &n);
    while (n--) {
        scanf("%d %d", &c, &e);
        attach(c, e, &last);
    }
    last->link = head;
    return head;
}

void cpadd(void) {
    poly_pointer p = a->link, q = b->link, last;
    d = last = get_node();
    d->expon = -1;
    do {
        if (p->expon < q->expon) {
            attach(q->coeff, q->expon, &last);
            q = q->link;
        } else if (p->expon > q->expon) {
            attach(p->coeff, p->expon, &last);
            p = p->link;
        } else if (p != a) {
            if (p->coeff + q->coeff)
                attach(p->coeff + q->coeff, p->expon, &last);
            p = p->link;
            q = q->link;
        }
    } while (p != a || q != b);
    last->link = d;
}

int main(void) {
    a = read();
    b = read();
    cpadd();
    for (poly_pointer p = d->link; p != d; p = p->link)
        printf("%d,%d ", p->coeff, p->expon);
    exit(3);
}
