/* A whole assignment: a menu, sorted insertion, sum, product, derivative and value. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct Term {
    double coefficient;
    int exponent;
    struct Term *next;
} Term;

Term *newTerm(double coefficient, int exponent)
{
    Term *term = (Term *)malloc(sizeof(Term));
    if (term == NULL) {
        printf("Out of memory\n");
        exit(1);
    }
    term->coefficient = coefficient;
    term->exponent = exponent;
    term->next = NULL;
    return term;
}

Term *newPolynomial(void)
{
    return newTerm(0, 0);
}

void addTerm(Term *head, double coefficient, int exponent)
{
    Term *before = head;
    while (before->next != NULL && before->next->exponent > exponent)
        before = before->next;
    if (before->next != NULL && before->next->exponent == exponent) {
        Term *like = before->next;
        like->coefficient += coefficient;
        if (fabs(like->coefficient) < 1e-9) {
            before->next = like->next;
            free(like);
        }
    } else {
        Term *term = newTerm(coefficient, exponent);
        term->next = before->next;
        before->next = term;
    }
}

Term *readPolynomial(void)
{
    Term *head = newPolynomial();
    int count, exponent;
    double coefficient;
    printf("Number of terms: ");
    scanf("%d", &count);
    for (int i = 0; i < count; i++) {
        scanf("%lf %d", &coefficient, &exponent);
        addTerm(head, coefficient, exponent);
    }
    return head;
}

void printPolynomial(const Term *head)
{
    const Term *p = head->next;
    if (p == NULL)
        printf("0");
    while (p != NULL) {
        printf("%g,%d ", p->coefficient, p->exponent);
        p = p->next;
    }
    printf("\n");
}

Term *addPolynomials(const Term *a, const Term *b)
{
    Term *sum = newPolynomial();
    const Term *p;
    for (p = a->next; p != NULL; p = p->next)
        addTerm(sum, p->coefficient, p->exponent);
    for (p = b->next; p != NULL; p = p->next)
        addTerm(sum, p->coefficient, p->exponent);
    return sum;
}

Term *multiplyPolynomials(const Term *a, const Term *b)
{
    Term *product = newPolynomial();
    for (const Term *p = a->next; p != NULL; p = p->next)
        for (const Term *q = b->next; q != NULL; q = q->next)
            addTerm(product, p->coefficient * q->coefficient, p->exponent + q->exponent);
    return product;
}

Term *derivative(const Term *a)
{
    Term *result = newPolynomial();
    for (const Term *p = a->next; p != NULL; p = p->next)
        if (p->exponent != 0)
            addTerm(result, p->coefficient * p->exponent, p->exponent - 1);
    return result;
}

double valueAt(const Term *a, double x)
{
    double value = 0;
    for (const Term *p = a->next; p != NULL; p = p->next)
        value += p->coefficient * pow(x, p->exponent);
    return value;
}

void destroy(Term *head)
{
    while (head != NULL) {
        Term *next = head->next;
        free(head);
        head = next;
    }
}

int main(void)
{
    Term *a = readPolynomial();
    Term *b = readPolynomial();
    Term *result;
    for (int choice = 1; choice <= 4; choice++) {
        switch (choice) {
        case 1:
            printf("Sum: ");
            result = addPolynomials(a, b);
            break;
        case 2:
            printf("Product: ");
            result = multiplyPolynomials(a, b);
            break;
        case 3:
            printf("Derivative: ");
            result = derivative(a);
            break;
        default:
            printf("Value at 2: %g\n", valueAt(a, 2));
            continue;
        }
        printPolynomial(result);
        destroy(result);
    }
    destroy(a);
    destroy(b);
    return 0;
}
