#include <iostream.h>
#include <windows.h>

typedef struct PNode { float coef; int expn; struct PNode *next; } PNode, *Polynomial;

void CreatePolyn(Polynomial &P) {
    int n;
    cin >> n;
    P = new PNode;
    P->coef = n;
    P->expn = -1;
    P->next = NULL;
    for (int i = 0; i < n; ++i) {
        PNode *s = new PNode, *pre = P;
        cin >> s->coef >> s->expn;
        while (pre->next && pre->next->expn > s->expn)
            pre = pre->next;
        s->next = pre->next;
        pre->next = s;
    }
}

void AddPolyn(Polynomial &Pa, Polynomial &Pb, Polynomial &Pc) {
    PNode *p1 = Pa->next, *p2 = Pb->next, *p3 = Pc = Pa, *r;
    while (p1 && p2) {
        if (p1->expn == p2->expn) {
            PNode &first = *p1;
            first.coef += p2->coef;
            r = p2; p2 = p2->next; delete r;
            r = p1; p1 = p1->next;
            if (r->coef != 0) p3 = p3->next = r;
            else delete r;
        } else if (p1->expn > p2->expn) {
            p3 = p3->next = p1;
            p1 = p1->next;
        } else {
            p3 = p3->next = p2;
            p2 = p2->next;
        }
    }
    p3->next = p1 ? p1 : p2;
    delete Pb;
}

void main() {
    Polynomial a, b, c;
    CreatePolyn(a);
    CreatePolyn(b);
    AddPolyn(a, b, c);
    for (PNode *p = c->next; p; p = p->next)
        cout << p->coef << "," << p->expn << " ";
    Sleep(60000);
    system("pause");
    return;
}
