/* Every constant that steers a search in the engine, each with its reason. None of them bears on
 * whether a result is right: they trade time against the size of a circuit, or one method against
 * another. Work is counted, never timed, so the same input gives the same bytes. Before one is
 * added or removed, `./run compare` shows what it does. */
#ifndef SUPPORT_HEURISTICS_H
#define SUPPORT_HEURISTICS_H
#include "support/options.h"
#include "support/work.h"

/* Reading formulas */
enum {
    /* For one attempt to improve or to judge a part of a monitor: a few milliseconds, and enough
     * for BDDs of about the part's own size. */
    /* What a state of a counter costs while its automaton is listed. */
    /* Dead ends decide in which step an assumption is broken, so they get this many attempts' work.
     */
    DEAD_END_ATTEMPTS = 10,
};

/* Reading Verilog. An assertion for which this search finds nothing stays the design's to keep. */
enum {
    /* A rule for the environment, such as one for its reset, can be broken within a few steps. */
    FORCING_STEPS = 8,
    /* For a whole monitor: a few tenths of a second. */
    FORCING_WORK = 300000000,
};

/* BuDDy's table */

/* Ordering the variables */

/* Solving the games */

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
    NODE_WORK = 250,
    OPTIMISER_WORK_PER_BDD_WORK = 2 * NODE_WORK,
    LISTING_WORK_PER_WORD = 20000,
    DRAFT_WORK = 200000,
    DRAFT_WORK_PER_NODE = 700,
};

/* Drawing */

/* Checking */
enum {
    /* The methods take turns. The first turn is some tens of milliseconds, which settles most
     * checks, and this growth keeps what each has to do again to a third. */
    /* What SAT and simulation cost in the BDDs' unit of work, as measured. */
    /* In 64 lanes, these tell apart all nodes but those that differ rarely. */
    /* So many gates that resist proof may use up a turn of SAT sweeping; one may not. */
    /* By then a solver's leftover gates slow it more than a new one costs. */
    CHECK_QUESTIONS_PER_SOLVER = 200,
};

#endif
