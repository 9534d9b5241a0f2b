#include <stdio.h>
#include <stdlib.h>

struct node { struct node *prev; int deg; double value; struct node *next; };

int main() {
    struct node **polys = malloc(sizeof *polys), *last, *t;
    int n;
    for (int i = 0; i < 2; i++) {
        polys = realloc(polys, (i + 1) * sizeof *polys);
        polys[i] = last = NULL;
        scanf("%d", &n);
        while (n--) {
            t = malloc(sizeof *t);
            scanf("%lf %d", &t->value, &t->deg);
            t->prev = last; t->next = NULL;
            if (last) last->next = t; else polys[i] = t;
            last = t;
        }
    }
    struct node dummy = {0}, *p = polys[0], *q = polys[1];
    last = &dummy;
    while (p || q) {
        int deg = !q || (p && p->deg > q->deg) ? p->deg : q->deg;
        double c = 0;
        if (p && p->deg == deg) { c += p->value; p = p->next; }
        if (q && q->deg == deg) { c += q->value; q = q->next; }
        if (c == 0) continue;
        t = malloc(sizeof *t);
        *t = (struct node){last, deg, c, NULL};
        last = last->next = t;
    }
    if (polys[0] && polys[0]->next) polys[0] = polys[0]->next; /* Its first node is still reached through prev. */
    for (t = dummy.next; t; t = t->next)
        printf("%g,%d ", t->value, t->deg);
    while ((t = dummy.next)) { dummy.next = t->next; free(t); }
    return 0;
}
