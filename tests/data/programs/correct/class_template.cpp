#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>
using namespace std;

template <class T>
class Polynomial {
    struct Term {
        T coef;
        int exp;
        Term *next;
        Term(T c = 0, int e = 0) : coef(c), exp(e), next(nullptr) {}
        ~Term() { next = nullptr; }
    };
    Term *head, *tail;

public:
    Polynomial() { head = tail = new Term; }
    Polynomial(const Polynomial &other) : Polynomial() {
        for (Term *p = other.head->next; p; p = p->next)
            push(p->coef, p->exp);
    }
    ~Polynomial() {
        while (head) {
            Term *old = head;
            head = head->next;
            delete old;
        }
    }
    void push(T coef, int exp) {
        if (coef == 0)
            throw invalid_argument("zero");
        tail = tail->next = new Term(coef, exp);
    }
    Polynomial operator+(const Polynomial &other) const {
        Polynomial result;
        Term *p = head->next, *q = other.head->next;
        while (p || q) {
            if (!q || (p && p->exp > q->exp)) {
                result.push(p->coef, p->exp);
                p = p->next;
            } else if (!p || q->exp > p->exp) {
                result.push(q->coef, q->exp);
                q = q->next;
            } else {
                try {
                    result.push(p->coef + q->coef, p->exp);
                } catch (const invalid_argument &) {
                }
                p = p->next;
                q = q->next;
            }
        }
        return result;
    }
    friend istream &operator>>(istream &in, Polynomial &poly) {
        int n, exp;
        T coef;
        for (in >> n; n > 0 && in >> coef >> exp; n--)
            poly.push(coef, exp);
        return in;
    }
    void print() const {
        for (Term *p = head->next; p; p = p->next)
            cout << p->coef << ',' << p->exp << ' ';
    }
};

Polynomial<double> spare;

int main() {
    vector<Polynomial<double>> operands(2);
    string title = "a string that is too long to be kept in place";
    cin >> operands[0] >> operands[1];
    Polynomial<double> sum = operands[0] + operands[1];
    sum.print();
    cout << endl;
    return 0;
}
