"""Parameter groups: each declares its parameters and reads them into a request."""
