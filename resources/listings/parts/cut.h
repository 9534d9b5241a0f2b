
/* Ends a list after count nodes, and returns the rest. */
Node *cut(Node *list, int count) {
    for (int i = 1; list != NULL && i < count; i++)
        list = list->next;
    if (list == NULL)
        return NULL;
    Node *rest = list->next;
    list->next = NULL;
    return rest;
}
