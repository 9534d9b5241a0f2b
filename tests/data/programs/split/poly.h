#pragma once

typedef struct Node { int one; int two; struct Node *rest; } Node;

static inline Node *rest(Node *node) { return node->rest; }
Node *cons(int one, int two, Node *rest);
