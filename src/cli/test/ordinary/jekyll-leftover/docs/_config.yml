theme: jekyll-theme-cayman
