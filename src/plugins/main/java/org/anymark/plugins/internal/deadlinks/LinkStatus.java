package org.anymark.plugins.internal.deadlinks;

import java.io.IOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import org.anymark.site.support.FileNames;

/**
 * What became of an address.
 *
 * @param reason words that can follow a colon
 */
record LinkStatus(Kind kind, String reason) {
    enum Kind {
        ALIVE,
        DEAD,
        /** Dead, unless no host at all can be found from here. */
        UNKNOWN_HOST,
        /** A reader may well get through where a program did not. */
        UNDECIDED
    }

    static final LinkStatus ALIVE = new LinkStatus(Kind.ALIVE, "");

    static LinkStatus dead(String reason) {
        return new LinkStatus(Kind.DEAD, reason);
    }

    static LinkStatus undecided(String reason) {
        return new LinkStatus(Kind.UNDECIDED, reason);
    }

    static LinkStatus ofStatus(int status) {
        if (status >= 200 && status < 300) {
            return ALIVE;
        }
        if (status < 0) {
            return undecided("the server's answer is not HTTP");
        }
        String reason = "the server answers " + status;
        return status == 404 || status == 410 ? dead(reason) : undecided(reason);
    }

    /** @param isProxied whether the connection was to a proxy, whose failure says nothing of the address */
    static LinkStatus ofFailure(IOException failure, boolean isProxied) {
        if (failure instanceof SocketTimeoutException) {
            return undecided("the server did not answer in time");
        }
        if (isProxied) {
            return undecided("it cannot be reached through the proxy (" + FileNames.reason(failure) + ")");
        }
        if (failure instanceof UnknownHostException) {
            return new LinkStatus(Kind.UNKNOWN_HOST, "there is no such host");
        }
        if (failure instanceof ConnectException && FileNames.reason(failure).contains("refused")) {
            return dead("the host refuses the connection");
        }
        return undecided("the connection failed (" + FileNames.reason(failure) + ")");
    }
}
