"""Scripts that compute seeds from publishers' files, which the project does not carry."""
