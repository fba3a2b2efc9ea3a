/* Every constant that steers a search in the engine, each with its reason. None of them bears on
 * whether a result is right: they trade time against the size of a circuit, or one method against
 * another. Work is counted, never timed, so the same input gives the same bytes. */
#ifndef SUPPORT_HEURISTICS_H
#define SUPPORT_HEURISTICS_H

/* Reading formulas */
enum {
    /* For one attempt to improve or to judge a part of a monitor: a few milliseconds, and enough
     * for BDDs of about the part's own size. */
    READING_WORK = 20000,
    READING_WORK_PER_GATE = 50,
    /* What a state of a counter costs while its automaton is listed. */
    WORK_PER_STATE = 400,
    /* Dead ends decide in which step an assumption is broken, so they get this many attempts' work.
     */
    DEAD_END_ATTEMPTS = 10,
    /* Gates from a BDD replace the user's only if they are clearly fewer, since they hide which
     * outputs belong together. */
    COLLAPSED_PERCENT = 70,
    /* Gates from a BDD are about this many times what minimising leaves of them. */
    WORTH_OF_MINIMAL_STATES = 2,
    /* Up to here a latch and a gate for each step cost no more than a binary counter. */
    LONGEST_UNARY_COUNT = 7,
    /* Overlapping windows up to this length cost less as one shift register than as counters. */
    LONGEST_SHIFTED_WINDOW = 64,
    /* An automaton reads a Boolean formula with more operators than this as one signal. */
    WIDEST_GUARD = 16,
    /* A Boolean formula of this size is not worth splitting into conjuncts. */
    WIDEST_UNSPLIT = 32,
    /* A temporal condition is copied to each conjunct of a formula that is this many times larger.
     */
    SPLIT_SIZE_RATIO = 4,
    /* Shared operands could multiply the conjuncts, or the cases of a disjunction, without end. */
    MOST_SPLITTING_STEPS = 1000000,
    MOST_CASES = 256,
    /* A tableau's relation is kept in parts of this size, as one BDD of it can be exponential. */
    TABLEAU_CLUSTER_NODES = 1000,
    /* State bits below the signals are repeated for each class of letters that guards tell apart.
     */
    FEW_LETTER_CLASSES = 256,
};

/* Reading Verilog. An assertion for which this search finds nothing stays the design's to keep. */
enum {
    /* A rule for the environment, such as one for its reset, can be broken within a few steps. */
    FORCING_STEPS = 8,
    /* For a whole monitor: a few tenths of a second. */
    FORCING_WORK = 300000000,
};

/* Ordering the variables */
enum {
    /* Below this, any order is quicker than finding a better one. */
    FIRST_SIFT_NODES = 8000,
    /* A block that has made the BDDs this much larger seldom finds a better place further on. */
    SIFT_GROWTH_PERCENT = 20,
    /* With hundreds of variables, the small levels that come last gain too little. */
    SIFT_WORK_PER_NODE = 100,
    /* With less left of a budget, sifting would use it up and move only a few blocks. */
    LEAST_SIFT_WORK_PER_NODE = 20,
};

/* Solving the games */
enum {
    /* For a step that the answer does not need, such as counting: a fraction of a second, and this
     * share of the work so far, so that a hard problem is not given up on at once. */
    SPARE_WORK = 1000000,
    SPARE_WORK_PERCENT = 20,
    /* Of spare work. An explanation may solve the problem again, so it needs about all the work so
     * far. */
    EXPLAINING_SHARES = 100 / SPARE_WORK_PERCENT,
    /* Fewer gates than this have a small BDD anyway, and cutting them off only loses facts. */
    LEAST_GATES_TO_CUT = 16,
    /* Where cut points help, what is left of the monitor has BDDs of about its own size. */
    CUT_WORK_PER_GATE = 200,
    /* Beliefs are explored this long before a game looks for an early loss. It is enough for all
     * the beliefs of a small automaton, whose game is then played once. */
    FIRST_EXPLORING_WORK = 1000000,
    /* The bound from the game of the first violation is usually the least k, or one short of it. */
    GAMES_BEFORE_BUCHI = 2,
    /* A fixpoint that takes more rounds than this is counting down a deadline. Iterative squaring
     * is tried then, and each time that the rounds have doubled. */
    ROUNDS_BEFORE_SQUARING = 16,
    /* A counter's squared steps stay far below this size; other logic soon passes it. */
    MOST_SQUARING_NODES = 20000,
};

/* Choosing a construction */
enum {
    /* What the dense code may take at the default effort: a few tenths of a second. */
    DENSE_WORK = 1500000,
    /* The dense code starts from the moves that change the fewest outputs, if they are this cheap.
     */
    NEAREST_MOVES_WORK = 200000,
    /* The dense code conjoins the updates of a mode, which multiplies their sizes. */
    MOST_DENSE_UPDATE_NODES = 2000,
    /* A dense code this small is kept for its few latches, and no wrapper is drafted. */
    GATES_OF_A_SMALL_SHIELD = 50,
    /* When two circuits are compared. A flip-flop is larger, but tables count gates. */
    GATES_FOR_A_LATCH = 2,
    /* For each draft of the wrapper after the first, with the spare share of what that took. */
    RIVAL_DRAFT_WORK = 1000000,
    /* Minimising seldom makes up for a draft that is this many times as large as another. */
    MOST_DRAFT_RATIO = 2,
    /* A larger set of states slows each proof of the minimiser more than its don't-cares gain. */
    MOST_CARE_NODES = 2000,
};

/* From BDDs to gates */
enum {
    /* The work that one form of a function may take, for each node of its BDDs and besides. Forms
     * that pay stay far below this, and the others grow exponentially. */
    FORM_WORK_PER_NODE = 30,
    FORM_WORK = 50000,
    /* Between a node's branches, on average. Without a bound the comparisons are quadratic. */
    COMPARISONS_PER_NODE = 50,
    /* Factoring takes time cubic in the products, and larger covers lose to the BDD's own form. */
    MOST_PRODUCTS = 600,
    /* A gate that an earlier function might have used is likely to be shared, and so counts as this
     * fraction of a new one. */
    NEW_GATE_COST = 4,
    /* The forms that aim at sharing gain nothing on a function with fewer new gates. */
    FEW_GATES = 8,
};

/* Minimising gates */
enum {
    /* A proof about one gate that takes more conflicts seldom ends at all. */
    CONFLICTS_PER_PROOF = 200,
    QUESTIONS_PER_SOLVER = 100,
    EXTRACTION_STEPS_PER_GATE = 2000,
    HASHING_WORK = 200,
    GATE_WORK = 8,
};

/* Drawing */
enum {
    /* Under a second. Sets of letters that take longer have no description that fits a label. */
    DRAWING_WORK = 2000000,
};

/* Checking */
enum {
    /* The methods take turns. The first turn is some tens of milliseconds, which settles most
     * checks, and this growth keeps what each has to do again to a third. */
    CHECK_FIRST_WORK = 100000,
    CHECK_WORK_GROWTH = 4,
    /* What SAT and simulation cost in the BDDs' unit of work, as measured. */
    CHECK_WORK_PER_SOLVER = 500,
    CHECK_WORK_PER_CONFLICT = 50,
    CHECK_GATES_PER_WORK = 4,
    CHECK_SIMULATED_GATES_PER_WORK = 32,
    /* In 64 lanes, these tell apart all nodes but those that differ rarely. */
    CHECK_RANDOM_STEPS = 32,
    /* So many gates that resist proof may use up a turn of SAT sweeping; one may not. */
    CHECK_HARD_GATES = 16,
    /* By then a solver's leftover gates slow it more than a new one costs. */
    CHECK_QUESTIONS_PER_SOLVER = 200,
    /* Squaring costs dozens of steps for a counter, and thousands for an irregular relation. So the
     * longer a fixpoint has run, the larger a relation it may square. */
    CHECK_SQUARING_DEPTH = 64,
    CHECK_SQUARING_NODES_PER_ROUND = 4,
};

#endif
