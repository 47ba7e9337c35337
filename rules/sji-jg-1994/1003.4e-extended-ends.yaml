clause: 1003.4(e)
topic: strength
for: extension
rules:
  # The S and R tables are for K-Series joists, so a girder's extension is always made to order.
  - id: extension-load-diagram
    title: An extended end has its loads on the drawings
    fault: Extension loads not shown
    require: extension.load_diagram
    needs: a load diagram
    message: the drawings give no loads for it
    fix: Show the size and place of its loads, its deflection limit and its bracing, then set extensions.load_diagram.
    given: {designation: 48G8N8.8K}
    examples:
      - pass: {extensions: [{length: 3 ft, load_diagram: true}]}
      - fail: {extensions: [{length: 3 ft, load_diagram: false}]}
      - undetermined: {extensions: [{type: R12, length: 3 ft}]}
