"""From a request to a result, off the GUI thread. The dock and the algorithms both call these."""
