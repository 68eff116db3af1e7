description: The templates of features such as the API reference, which every theme has unless it replaces them.
