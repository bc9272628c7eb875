package dev.kvpairs.orders;

import dev.kvpairs.Problem;

/** Ends a request with a problem of the service's own. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Problem problem;

    private Refusal(Problem.Builder problem) {
        this.problem = problem.build();
    }

    static Refusal badRequest(String detail) {
        return new Refusal(Problem.builder().status(400).title("Bad Request").detail(detail));
    }

    static Refusal notFound() {
        return new Refusal(Problem.builder().status(404).title("Not Found").detail("There is no such order"));
    }
}
