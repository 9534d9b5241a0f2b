
Node *newNode(double coef, int exp) {
    Node *node = malloc(sizeof(Node)); // @malloc
    node->coef = coef;
    node->exp = exp;
    return node;
}
