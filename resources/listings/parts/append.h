
/* Adds a new node at the end of a list. */
void append(Node **list, Node **tail, double coef, int exp) {
    Node *node = malloc(sizeof(Node));
    node->coef = coef;
    node->exp = exp;
    node->next = NULL;
    if (*tail == NULL)
        *list = node;
    else
        (*tail)->next = node;
    *tail = node;
}
