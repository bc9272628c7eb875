# Changes to detekt's default rules, each with its reason.
complexity:
  TooManyFunctions:
    # A DSL scope is one overload per type; an Encoder or Decoder, one method per type.
    active: false
style:
  MagicNumber:
    # Samples and tests are made of literal data.
    excludes: ['**/test/**', '**/samples/**']
