#include <stdio.h>
#include <stdlib.h>

struct term { int z; int x; struct term *link; };

struct term *make(int x, int z, struct term *link) {
    struct term *t = calloc(1, sizeof *t);
    t->x = x; t->z = z; t->link = link;
    return t;
}

struct term *terms(int n) {
    int x, z;
    if (n == 0 || scanf("%d %d", &x, &z) != 2)
        return NULL;
    return make(x, z, terms(n - 1));
}

struct term *input(void) {
    int n = 0;
    scanf("%d", &n);
    return terms(n);
}

struct term *f(struct term *p, struct term *q) {
    if (!p && !q) return NULL;
    if (!q || (p && p->z > q->z)) return make(p->x, p->z, f(p->link, q));
    if (!p || q->z > p->z) return make(q->x, q->z, f(p, q->link));
    if (p->x + q->x == 0) return f(p->link, q->link);
    return make(p->x + q->x, p->z, f(p->link, q->link));
}

void release(struct term *p) {
    if (p) { release(p->link); free(p); }
}

struct term *consume(struct term *p, struct term *q) {
    struct term *r = f(p, q);
    release(p);
    release(q);
    return r;
}

int main(void) {
    struct term *r = consume(input(), input());
    for (struct term *p = r; p; p = p->link) printf("%d,%d ", p->x, p->z);
    release(r);
    return 0;
}
