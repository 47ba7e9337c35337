name: SJI 100-2020
title: Standard Specification for K-, LH- and DLH-Series Joists and Joist Girders (2020)
design: true
covers: material == "steel" and series != "other"
