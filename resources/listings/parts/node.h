#include <stdlib.h>

typedef struct Node {
    double coef;
    int exp;
    struct Node *next;
} Node;
