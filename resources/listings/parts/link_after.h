
/* Makes node follow prev, or be the head if prev is NULL. */
void linkAfter(Node **list, Node *prev, Node *node) {
    if (prev == NULL)
        *list = node;
    else
        prev->next = node;
}
