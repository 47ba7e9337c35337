name: IBC
title: International Building Code (2024), section 2207, Steel Joists
covers: material == "steel"
notice: >-
  What a drawing shows in a detail or a symbol may not have been read, so what is missing is
  undetermined. A value given with --set or --defaults is taken as shown on the drawings.
