name: Bug report
description: A handler fires when it shouldn't, or doesn't fire, or the package fails to install or build.
body:
  - type: markdown
    attributes:
      value: docs/troubleshooting.md lists the common problems and the known limits. Your answer may be there.
  - type: textarea
    id: problem
    attributes:
      label: What happened?
      description: Say what you clicked, tapped or typed, what happened, and what you expected.
    validations:
      required: true
  - type: textarea
    id: code
    attributes:
      label: Code that shows it
      description: The smallest component that has the problem, with the options that you pass, or a link to an app.
    validations:
      required: true
  - type: textarea
    id: trace
    attributes:
      label: The trace
      description: >-
        In a development build, type `REACT_ONOUTSIDE_DEBUG = true` in the browser's console and repeat the
        problem. Paste the lines that start with `react-onoutside:`. In Chrome, turn on the console's "Verbose"
        level to see them. If there are no lines, say so. If the install or the build fails, paste its error.
      render: text
    validations:
      required: true
  - type: textarea
    id: versions
    attributes:
      label: Versions
      description: Paste the output of `npm ls react react-dom react-onoutside react-onclickoutside react-onblur`.
      render: text
    validations:
      required: true
  - type: textarea
    id: tools
    attributes:
      label: Browser and tools
      description: >-
        Your browser and operating system, and your bundler or framework, package manager and test runner, with
        their versions.
    validations:
      required: true
  - type: dropdown
    id: build
    attributes:
      label: Where does it happen?
      multiple: true
      options:
        - In a development build
        - In a production build
        - In tests
        - While installing or building
