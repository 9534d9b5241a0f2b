struct Node {
    int coef, exp;
    Node *next;
    ~Node() {}
};

class Poly {
public:
    Node *head = new Node{1, 2, nullptr};
    ~Poly() {
        delete head;
    }
};

int main() {
    Poly a;
    {
        Poly b = a;
    }
    return 0;
}
