#include "parts/term.h"

/* sum has room for m + n terms. Returns how many it holds. */
int addArray(Term A[], int m, Term B[], int n, Term sum[]) { // @start
#include "parts/array_merge.inc"
    for (; j < n; j++) // @rest-b
        sum[k++] = B[j]; // @copy-rest-b
    return k; // @return
}
