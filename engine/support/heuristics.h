/* Every constant that steers a search in the engine, each with its reason. None of them bears on
 * whether a result is right: they trade time against the size of a circuit, or one method against
 * another. Work is counted, never timed, so the same input gives the same bytes. Before one is
 * added or removed, `./run compare` shows what it does. */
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

/* BuDDy's table */
enum {
    /* Clearing a larger one would take longer than a small synthesis. */
    FIRST_NODES = 4000,
    /* Larger caches cost more to clear, at each collection, than they save. */
    NODES_PER_CACHE_ENTRY = 4,
    /* An operation that takes this many steps for each node of the table is losing its results from
     * the caches. They grow then, up to a few hundred MiB. */
    RECURSIONS_PER_NODE = 16,
    MOST_NODES_FOR_CACHES = 1 << 20,
    /* Making a node costs as much as this many steps that make none, with its collection. */
    RECURSIONS_PER_WORK = 32,
    /* Each collection empties the caches. So the table grows when less than this is free, and a
     * small one also when it has been collected this often. */
    FREE_PERCENT = 60,
    SMALL_TABLE = 1 << 20,
    COLLECTIONS_PER_SIZE = 6,
    /* BuDDy enlarges its caches between operations only, so one that has made the table this many
     * times larger starts again. */
    GROWTH_PER_ATTEMPT = 2,
};

/* Ordering the variables */
enum {
    /* With fewer factors in a group, most of them read nearly every signal. */
    LEAST_FACTORS_WITH_SELECTORS = 8,
    /* After a smaller gain the order has settled, and the next sifting waits twice as long. */
    GOOD_SIFT_GAIN_PERCENT = 25,
    /* Below this, any order is quicker than finding a better one. */
    FIRST_SIFT_NODES = 8000,
    /* A block that has made the BDDs this much larger seldom finds a better place further on. */
    SIFT_GROWTH_PERCENT = 20,
    /* With hundreds of variables, the small levels that come last gain too little. */
    SIFT_WORK_PER_NODE = 40,
    /* With less left of a budget, sifting would use it up and move only a few blocks. */
    LEAST_SIFT_WORK_PER_NODE = 10,
};

/* Solving the games */
enum {
    /* For a step that the answer does not need, such as counting: a fraction of a second, and this
     * share of the work so far, so that a hard problem is not given up on at once. */
    SPARE_WORK = 1000000,
    SPARE_WORK_PERCENT = 20,
    /* Spare work is not begun where it is hopeless: the reachable states take this much for each
     * node of the safe steps, and inclusion this fraction of their pairs of nodes. */
    REACHING_WORK_PER_NODE = 100,
    NODE_PAIRS_PER_WORK = 30,
    /* Of spare work. An explanation may solve the problem again, so it needs about all the work so
     * far. */
    EXPLAINING_SHARES = 100 / SPARE_WORK_PERCENT,
    /* Fewer gates than this have a small BDD anyway, and cutting them off only loses what they
     * imply. */
    LEAST_GATES_TO_CUT = 16,
    /* Where cut points help, what is left of the monitor has BDDs of about its own size. */
    CUT_WORK_PER_GATE = 200,
    /* Larger parts of a transition relation delay quantification, and smaller ones add steps. */
    IMAGE_CLUSTER_NODES = 3000,
    /* Beliefs are explored this long before a game looks for an early loss. It is enough for all
     * the beliefs of a small automaton, whose game is then played once. */
    FIRST_EXPLORING_WORK = 1000000,
    /* The bound from the game of the first violation is usually the least k, or one short of it. */
    GAMES_BEFORE_BUCHI = 2,
    /* A fixpoint that takes more rounds than this is counting down a deadline. Iterative squaring
     * is tried then, and each time that the rounds have doubled. */
    ROUNDS_BEFORE_SQUARING = 16,
    /* Enough to square a counter of some bits. A longer one waits for the rounds to pay for it. */
    SQUARING_WORK = 50000,
    /* A counter's squared steps stay far below this size; other logic soon passes it. */
    MOST_SQUARING_NODES = 20000,
};

/* Choosing a construction */
enum {
    /* What the dense code may take at the default effort: a few tenths of a second. */
    DENSE_WORK = 1500000,
    /* A dense code this small is kept for its few latches, and no wrapper is minimised. One with a
     * mode has a second state to keep, and so may be twice as large. */
    GATES_OF_A_SMALL_SHIELD = 50,
    /* When two circuits are compared. A flip-flop is larger, but tables count gates. */
    GATES_FOR_A_LATCH = 2,
    /* For each draft of the wrapper after the first: a few tenths of a second, and more where many
     * outputs each need a function of their own. */
    RIVAL_DRAFT_WORK = 2500000,
    RIVAL_WORK_PER_OUTPUT = 100000,
    /* Minimising seldom makes up for a draft that is this many times as large as another. */
    MOST_DRAFT_RATIO = 3,
    /* A larger set of states slows each proof of the minimiser more than its don't-cares gain. */
    MOST_CARE_NODES = 2000,
};

/* The dense code */
enum {
    /* The least BDD work that listing a class of states takes. */
    WORK_PER_CLASS = 100,
    /* Shift registers that are tried for a deadline, half of them before any other code. Their
     * price only guesses at the gates. */
    CHAIN_ENCODINGS = 6,
    /* A shorter chain of states has two bits, and random changes reach all such codes. */
    SHORTEST_CHAIN = 4,
    /* A deadline is left for a few states only: when it is met, renewed or missed. */
    MOST_OFF_CHAIN = 4,
    /* An exclusive or. */
    GATES_PER_TAP = 3,
    /* A class that contradicts a bit's predicate outweighs this many pairs that it tells apart. */
    MISFIT_WEIGHT = 4,
    /* A code's table doubles with each bit that it has beyond the fewest. */
    MOST_SPARE_BITS = 3,
    /* If so many codes in a row were all tried before, few others are left. */
    ENCODING_ATTEMPTS = 30,
    /* A short search ranks codes roughly. So it gets the larger part of the work, to see many, and
     * these few go on. */
    TRIALS_PERCENT = 60,
    LEADERS = 3,
    /* Past this size of its BDD, the search leaves the choice of moves as the draft made it. */
    MOST_RELATION_NODES = 20000,
    /* In the optimiser's units. A problem whose first trial takes a few milliseconds gets as much
     * again, a smaller one more, and none over a second. */
    TYPICAL_TRIAL_WORK = 8000000,
    MOST_HALVING_WORK = 1500000000,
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
};

/* Minimising gates */
enum {
    /* A circuit of this size gets a few tenths of a second. The work grows with the size, but
     * comes in instalments, so that a large shield which does not shrink still comes in seconds. */
    TYPICAL_GATES = 300,
    MINIMISING_WORK = 300000000,
    SIZES_PER_INSTALMENT = 4,
    /* Of the work, for merging equal latches, and again for equal gates. The rest is searched. */
    SWEEPING_PERCENT = 25,
    /* Each visit of a gate scans all others, so a larger circuit is searched in slices. */
    MOST_UNSLICED_GATES = 2000,
    FIRST_SLICE_GATES = 200,
    /* Most of the gain comes in the first passes over the gates. */
    PASSES_PER_SLICE = 2,
    SHORT_PASSES = 6,
    LONG_PASSES = 60,
    /* While a pass still gains this much, changes of equal cost are not worth their proofs. */
    FALLING_PERCENT = 5,
    /* To leave a local minimum, a stalled search lets this share of the gates grow. */
    PASSES_UNTIL_STALLED = 2,
    GROWING_PERCENT = 30,
    /* Pairs of divisors are tried, which is quadratic. */
    MOST_DIVISORS = 128,
    /* Lists of three tests or more seldom pay, so only this many heads are tried, and a new gate
     * as a head only now and then. */
    FIRST_TESTS = 4,
    NEW_TEST_PERCENT = 20,
    NEW_TEST_ATTEMPTS = 6,
    /* Extracting shared pairs is quadratic in a conjunction's width. */
    EXTRACTION_STEPS_PER_GATE = 2000,
};

/* Proving a change of gates */
enum {
    /* Simulating every pattern beats BDDs while the values of all gates fit the cache. */
    MOST_LISTED_PATTERNS = 1 << 17,
    MOST_LISTED_WORDS = 1 << 19,
    /* A few permitted answers for each pattern leave the search nearly all its freedom. */
    MOST_ANSWER_CUBES = 24,
    /* A sample proposes the changes. In a larger circuit a refuted proof is dearer, so the sample
     * grows. */
    SAMPLE_WORDS = 8,
    GATES_PER_SAMPLE_WORD = 32,
    MOST_SAMPLE_WORDS = 64,
    /* A gate whose candidates keep failing waits for the next pass. */
    PROOF_ATTEMPTS = 4,
    /* A proof about one gate that takes more than this seldom ends at all. */
    MOST_NODES_PER_PROOF = 100000,
    CONFLICTS_PER_PROOF = 200,
    /* By then a solver's leftover gates slow it more than a new one costs. */
    QUESTIONS_PER_SOLVER = 100,
};

/* What steps cost in the optimiser's unit of work, a simulated word; a second has about two
 * thousand million. These are estimates of time, and steer nothing else. */
enum {
    GATE_WORK = 8,
    SCAN_WORK = 12,
    HASHING_WORK = 200,
    REBUILDING_WORK = 5 * HASHING_WORK,
    VISIT_WORK = 1000,
    NODE_WORK = 250,
    OPTIMISER_WORK_PER_BDD_WORK = 2 * NODE_WORK,
    LISTING_WORK_PER_WORD = 20000,
    DRAFT_WORK = 200000,
    DRAFT_WORK_PER_NODE = 700,
    SAT_WORK_PER_SOLVER = 200000,
    SAT_WORK_PER_NEW_GATE = 1500,
    MODEL_WORK_PER_GATE = 150,
    SEARCH_WORK_PER_GATE = 10,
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
