// Solves the sudoku on standard input: 81 cells, each a digit or `.`, with anything else ignored.
#define SIDE 9
#define CELLS (SIDE * SIDE)
#define ALL_DIGITS 0x3fe
#define BOX(cell) ((cell) / 27 * 3 + (cell) % SIDE / 3)

int* grid;
int* rows, columns, boxes;

void toggle(int cell, int digit) {
    rows[cell / SIDE] ^= 1 << digit;
    columns[cell % SIDE] ^= 1 << digit;
    boxes[BOX(cell)] ^= 1 << digit;
}

int candidates(int cell) {
    return ALL_DIGITS & ~(rows[cell / SIDE] | columns[cell % SIDE] | boxes[BOX(cell)]);
}

int count_bits(int bits) {
    int count = 0;
    for (; bits; bits &= bits - 1) count++;
    return count;
}

void read_grid() {
    for (int cell = 0; cell < CELLS;) {
        int c = getchar();
        if (c == EOF) throw BadPuzzle("too few cells");
        if (c != '.' && !isdigit(c)) continue;
        if (c != '.' && c != '0') {
            if (!(candidates(cell) >> (c - '0') & 1)) throw BadPuzzle("a digit is repeated");
            toggle(cell, grid[cell] = c - '0');
        }
        cell++;
    }
}

// Fills the cell with the fewest candidates first, and leaves by an exception once none is empty.
void search() {
    int best = -1, fewest = SIDE + 1;
    for (int cell = 0; cell < CELLS; cell++) {
        if (grid[cell]) continue;
        int count = count_bits(candidates(cell));
        if (count < fewest) best = cell, fewest = count;
        if (fewest <= 1) break;
    }
    if (best < 0) throw Solved;
    for (int digit = 1; digit <= SIDE; ++digit) {
        if (candidates(best) >> digit & 1) {
            toggle(best, grid[best] = digit);
            search();
            toggle(best, digit);
            grid[best] = 0;
        }
    }
}

int main() {
    grid = calloc(CELLS, QSIZE);
    rows = calloc(SIDE, QSIZE), columns = calloc(SIDE, QSIZE), boxes = calloc(SIDE, QSIZE);
    try {
        read_grid();
        search();
        puts("no solution");
    } catch (Solved) {
        for (int cell = 0; cell < CELLS; cell++) printf("%d%c", grid[cell], cell % SIDE == SIDE - 1 ? '\n' : ' ');
        return 0;
    } catch (BadPuzzle why) {
        fprintf(stderr, "sudoku: %s\n", why);
    }
    return 1;
}
