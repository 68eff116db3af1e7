package org.anymark.plugins.internal.deadlinks;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Keeps the requests to one server polite: few at a time, and none while it has asked for a pause. */
final class Host {
    static final int MOST_AT_ONCE = 4;
    private static final int MOST_TRIES = 3;
    /** After so many time-outs in a row the server is down, and its other addresses are not waited for. */
    private static final int MOST_TIME_OUTS = 12;

    private final Semaphore turns = new Semaphore(MOST_AT_ONCE, true);
    private Duration patienceLeft;
    private long pausedUntil = System.nanoTime();
    private int timeOutsInARow;
    private Optional<String> whyGivenUp = Optional.empty();

    Host(Duration patience) {
        patienceLeft = patience;
    }

    Response ask(Supplier<Response> request) throws InterruptedException {
        turns.acquire();
        try {
            for (int tries = 1; ; tries++) {
                Optional<String> givenUp = awaitEndOfPause();
                if (givenUp.isPresent()) {
                    return Response.none(LinkStatus.undecided(givenUp.get()), false);
                }
                Response answer = request.get();
                note(answer);
                if (answer.retryAfter().isEmpty() || tries == MOST_TRIES) {
                    return answer;
                }
            }
        } finally {
            turns.release();
        }
    }

    /** @return why the server is asked nothing more, if that is so */
    private synchronized Optional<String> awaitEndOfPause() throws InterruptedException {
        while (whyGivenUp.isEmpty() && pausedUntil - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, pausedUntil - System.nanoTime());
        }
        return whyGivenUp;
    }

    private synchronized void note(Response answer) {
        timeOutsInARow = answer.isTimeOut() ? timeOutsInARow + 1 : 0;
        if (timeOutsInARow >= MOST_TIME_OUTS) {
            whyGivenUp = Optional.of("the server has stopped answering");
        }
        if (answer.retryAfter().isPresent()) {
            pause(answer.retryAfter().get(), answer.status());
        }
        notifyAll();
    }

    /** Requests that were under way together get the same plea, so only what lengthens the pause uses up patience. */
    private void pause(Duration asked, int status) {
        long now = System.nanoTime();
        Duration longer = asked.minusNanos(Math.max(0, pausedUntil - now));
        if (longer.compareTo(patienceLeft) > 0) {
            whyGivenUp = Optional.of("the server answers " + status + ", and asks for too long a pause");
        } else if (!longer.isNegative()) {
            patienceLeft = patienceLeft.minus(longer);
            pausedUntil = now + asked.toNanos();
        }
    }
}
