typedef struct {
    double coef;
    int exp;
} Term;
