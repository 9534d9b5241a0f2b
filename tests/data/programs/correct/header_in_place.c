#include <stdio.h>
#include <malloc.h>
#include <conio.h>

/* 多项式的结点，带头结点 */
typedef struct { float coef; int expn; } term, ElemType;
typedef struct LNode { ElemType data; struct LNode *next; } LNode, *LinkList;

void CreatPolyn(LinkList *P)
{
    int m, i;
    LinkList r, s;
    scanf("%d", &m);
    *P = r = (LinkList)malloc(sizeof(LNode));
    r->data.coef = 0.0; r->data.expn = -1;
    for (i = 0; i < m; i++) {
        s = (LinkList)malloc(sizeof(LNode));
        scanf("%f%d", &s->data.coef, &s->data.expn);
        r->next = s; r = s;
    }
    r->next = NULL;
}

void AddPolyn(LinkList Pa, LinkList Pb) // 功能\t和
{
    LinkList pre = Pa, qa = Pa->next, qb = Pb->next, u;
    while (qa && qb) {
        if (qa->data.expn > qb->data.expn) { pre = qa; qa = qa->next; }
        else if (qa->data.expn < qb->data.expn) {
            u = qb->next; qb->next = qa; pre->next = qb; pre = qb; qb = u;
        } else {
            qa->data.coef += qb->data.coef;
            if (qa->data.coef == 0) { pre->next = qa->next; free(qa); }
            else pre = qa;
            qa = pre->next;
            u = qb; qb = qb->next; free(u);
        }
    }
    if (qb) pre->next = qb;
    free(Pb);
}

void main()
{
    LinkList La, Lb, p;
    system("cls");
    CreatPolyn(&La);
    CreatPolyn(&Lb);
    AddPolyn(La, Lb);
    printf("结果:");
    for (p = La->next; p; p = p->next) printf(" %g,%d", p->data.coef, p->data.expn);
    getch();
    system("pause");
}
